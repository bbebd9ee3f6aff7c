Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.58 µs / 7.1 µs | 4.5x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.69 µs / 22.8 µs | 13.5x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 1.28 µs / 63.6 µs | 49.8x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 8.59 µs / 62.6 µs | 7.3x faster
   ``f`` on A59 (1) | tableaux | 4.78 µs / 1.31 µs | 3.7x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 2.52 µs / 8.23 µs | 3.3x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.95 µs / 28.2 µs | 9.5x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 491 ms / 7.56 s | 15.4x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 5.17 ns / 6.97 µs | 1,348x faster
   ``edge_table()`` of A5 (10,7,4,2,1,0) | tableaux' ``digraph()`` of A4 (6,4,2,1,0) | 90.3 ns / 37.6 µs | 417x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 591 µs / 516 µs | 1.1x slower
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 302 ms / 5.09 s | 16.8x faster
   Littlewood-Richardson patterns of A4 (6,4,2,1,0) squared | ``highest_weight_vectors()`` | 7.24 ms / 596 ms | 82.3x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 1.33 ms / 800 µs | 1.7x slower
   ``tensor_decomposition`` of B4 (7,5,3,1) squared | LiE | 7.9 ms / 6.48 ms | 1.2x slower
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 2.3 ms / 131 µs | 17.6x slower
   ``tensor_decomposition`` of C3 (4,2,1) squared | ``WeylCharacterRing`` | 1.75 ms / 53.5 ms | 30.5x faster
   ``lusztig_involution`` on A4 (80,60,40,20,0) | tableaux | 8.49 µs / 85.5 ms | 10,076x faster
   ``tableaux_isomorphism()`` of C4 (400,300,200,100) | ``f_string`` | 1.43 ms / 776 ms | 544x faster
   ``matrix`` of every lowering operator of A4 (4,3,2,1,0) | GAP | 42.4 ms / 1.77 s | 41.6x faster
