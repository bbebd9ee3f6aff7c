Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.48 µs / 7.18 µs | 4.8x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.64 µs / 19.9 µs | 12.1x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 1.05 µs / 47 µs | 44.7x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 5.96 µs / 46.2 µs | 7.8x faster
   ``f`` on A59 (1) | tableaux | 3.28 µs / 662 ns | 5.0x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 2.03 µs / 6.21 µs | 3.1x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 1.62 µs / 14.3 µs | 8.8x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 628 ms / 8.59 s | 13.7x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 5.23 ns / 8.91 µs | 1,703x faster
   ``edge_table()`` of A5 (10,7,4,2,1,0) | tableaux' ``digraph()`` of A4 (6,4,2,1,0) | 113 ns / 40.2 µs | 355x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 530 µs / 484 µs | 1.1x slower
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 320 ms / 4.99 s | 15.6x faster
   Littlewood-Richardson patterns of A4 (6,4,2,1,0) squared | ``highest_weight_vectors()`` | 8.72 ms / 731 ms | 83.8x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.21 ms / 702 µs | 1.7x slower
   ``tensor_decomposition`` of B4 (7,5,3,1) squared | LiE | 9.23 ms / 7.21 ms | 1.3x slower
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 2.16 ms / 175 µs | 12.3x slower
   ``tensor_decomposition`` of C3 (4,2,1) squared | ``WeylCharacterRing`` | 1.49 ms / 41.7 ms | 28.1x faster
   ``lusztig_involution`` on A4 (80,60,40,20,0) | tableaux | 7.4 µs / 69.5 ms | 9,396x faster
   ``tableaux_isomorphism()`` of C4 (400,300,200,100) | ``f_string`` | 1.4 ms / 769 ms | 549x faster
   ``matrix`` of every lowering operator of A4 (4,3,2,1,0) | GAP | 24.3 ms / 1.65 s | 67.9x faster
