Measured by ``make bench`` on Intel(R) Xeon(R) Processor @ 2.60GHz, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.01 µs / 4.79 µs | 4.7x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.25 µs / 16.8 µs | 13.5x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 894 ns / 44.9 µs | 50.2x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 5.31 µs / 35 µs | 6.6x faster
   ``f`` on A59 (1) | tableaux | 3.38 µs / 771 ns | 4.4x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 1.57 µs / 4.92 µs | 3.1x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.06 µs / 18 µs | 8.7x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 432 ms / 5.69 s | 13.2x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 7.47 ns / 8.09 µs | 1,083x faster
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 4.63 ms / 2.49 s | 537x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.44 ms / 627 µs | 2.3x slower
   coefficient of [41,36,44] in [46,42,38] times [38,36,42] in B3 | LiE | 4.27 ms / 19.1 s | 4,465x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 2.25 ms / 105 µs | 21.4x slower
   ``tensor_decomposition`` of A13 (7,6,5,4,3,2,1) squared | lrcalc | 337 ms / 5.65 s | 16.8x faster
   ``f`` on [1,1,1,1,1,1,1,1] in E8 | rigged configurations (quickest) | 2.66 µs / 17.1 µs | 6.5x faster
   ``tensor_decomposition`` of [0,0,0,1,0,0,0,0] in E8 squared | LiE | 13.6 ms / 237 ms | 17.4x faster
   ``tensor_decomposition`` of [1,0,0,0,0,0] in E6 squared | LiE | 1.78 ms / 11.5 µs | 155x slower
   ``plethysm([8])`` of [0,0,0,0,0,0,0,1] in E8 | LiE | 11.6 ms / 1.31 s | 113x faster
   every ``f_matrix`` of [1,1,1,1] in D4 | GAP | 109 ms / 31.5 s | 288x faster
   Clebsch-Gordan coefficients of A3 (3,2,1,0) squared | racah-py | 308 ms / 2.05 s | 6.6x faster
