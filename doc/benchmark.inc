Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.25 µs / 5.23 µs | 4.2x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.48 µs / 20.9 µs | 14.1x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 1.29 µs / 59 µs | 45.6x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 5.29 µs / 39.6 µs | 7.5x faster
   ``f`` on A59 (1) | tableaux | 4.03 µs / 864 ns | 4.7x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 2.12 µs / 6.69 µs | 3.2x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.42 µs / 23.6 µs | 9.8x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 571 ms / 7.97 s | 14.0x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 6.07 ns / 9.66 µs | 1,592x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 955 µs / 678 µs | 1.4x slower
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 322 ms / 5.01 s | 15.5x faster
   Littlewood-Richardson patterns of A4 (6,4,2,1,0) squared | ``highest_weight_vectors()`` | 9.53 ms / 762 ms | 80.0x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.56 ms / 789 µs | 2.0x slower
   ``tensor_decomposition`` of B4 (7,5,3,1) squared | LiE | 8.19 ms / 8 ms | 1.0x slower
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 3.14 ms / 202 µs | 15.6x slower
   ``tensor_decomposition`` of C3 (4,2,1) squared | ``WeylCharacterRing`` | 2.02 ms / 57.2 ms | 28.4x faster
   ``lusztig_involution`` on A4 (80,60,40,20,0) | tableaux | 9.91 µs / 91.8 ms | 9,269x faster
   ``plactic_product`` in A4 (400,300,200,100,0) | ``bump_multiply`` | 74 µs / 75.5 ms | 1,020x faster
   ``R_matrix`` of B(2,4) and B(1,5) in A3, on 100 elements | Sage's affine crystals | 10 ms / 3.59 s | 358x faster
   ``matrix`` of every lowering operator of A4 (4,3,2,1,0) | GAP | 39 ms / 3.24 s | 83.0x faster
   Clebsch-Gordan coefficients of A3 (3,2,1,0) squared | racah-py | 496 ms / 3.36 s | 6.8x faster
