Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.26 µs / 5.3 µs | 4.2x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.61 µs / 22.2 µs | 13.8x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 1.03 µs / 50.4 µs | 48.7x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 7.64 µs / 60.8 µs | 7.9x faster
   ``f`` on A59 (1) | tableaux | 5.83 µs / 1.79 µs | 3.3x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 2.17 µs / 6.31 µs | 2.9x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.41 µs / 23 µs | 9.5x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 592 ms / 7.33 s | 12.4x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 7.66 ns / 14.8 µs | 1,928x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 1.08 ms / 744 µs | 1.5x slower
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 3.19 ms / 3.2 s | 1,004x faster
   coefficient of (60,50,40,30,20) in A4 (40,30,20,10,0) squared | lrcalc | 2.74 ms / 50.3 ms | 18.4x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.71 ms / 764 µs | 2.2x slower
   ``tensor_decomposition`` of B4 (7,5,3,1) squared | LiE | 7.43 ms / 8.28 ms | 1.1x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 1.81 ms / 167 µs | 10.8x slower
   ``tensor_decomposition`` of A13 (7,6,5,4,3,2,1) squared | lrcalc | 433 ms / 8.52 s | 19.7x faster
   ``tensor_decomposition`` of A13 (7,6,5,4,3,2,1) squared | symfn | 395 ms / 377 ms | 1.0x slower
   ``right_key`` on A4 (400,300,200,100,0) | tableaux | 51.7 µs / 29.9 ms | 578x faster
   ``plactic_product`` in A4 (400,300,200,100,0) | ``bump_multiply`` | 58.4 µs / 85 ms | 1,456x faster
   ``R_matrix`` of B(2,4) and B(1,5) in A3, on 100 elements | Sage's affine crystals | 10.5 ms / 3.26 s | 310x faster
   ``matrix`` of every lowering operator of A4 (4,3,2,1,0) | GAP | 24.8 ms / 2.12 s | 85.4x faster
   Clebsch-Gordan coefficients of A3 (3,2,1,0) squared | racah-py | 523 ms / 3.15 s | 6.0x faster
