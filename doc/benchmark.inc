Measured by ``make bench`` on Intel(R) Xeon(R) Processor @ 2.60GHz, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.03 µs / 4.77 µs | 4.6x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.29 µs / 17.1 µs | 13.3x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 892 ns / 44.9 µs | 50.3x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 5.67 µs / 36.5 µs | 6.4x faster
   ``f`` on A59 (1) | tableaux | 3.41 µs / 746 ns | 4.6x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 1.54 µs / 4.92 µs | 3.2x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.22 µs / 19.7 µs | 8.9x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 528 ms / 7.19 s | 13.6x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 10.6 ns / 10.9 µs | 1,028x faster
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 5.68 ms / 3.74 s | 658x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.6 ms / 664 µs | 2.4x slower
   coefficient of [41,36,44] in [46,42,38] times [38,36,42] in B3 | LiE | 6.9 ms / 28.4 s | 4,111x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 2.39 ms / 108 µs | 22.1x slower
   ``tensor_decomposition`` of A13 (7,6,5,4,3,2,1) squared | lrcalc | 410 ms / 6.07 s | 14.8x faster
   ``f`` on [1,1,1,1,1,1,1,1] in E8 | rigged configurations (quickest) | 3.02 µs / 20.6 µs | 6.8x faster
   ``tensor_decomposition`` of [0,0,0,1,0,0,0,0] in E8 squared | LiE | 16.3 ms / 247 ms | 15.1x faster
   ``tensor_decomposition`` of [1,0,0,0,0,0] in E6 squared | LiE | 1.87 ms / 11.9 µs | 157x slower
   ``plethysm([8])`` of [0,0,0,0,0,0,0,1] in E8 | LiE | 14.6 ms / 1.39 s | 95.3x faster
   every ``f_matrix`` of [1,1,1,1] in D4 | GAP | 118 ms / 33.2 s | 281x faster
   Clebsch-Gordan coefficients of A3 (3,2,1,0) squared | racah-py | 352 ms / 2.27 s | 6.4x faster
