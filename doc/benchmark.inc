Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 786 ns / 3.6 µs | 4.6x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.08 µs / 14.6 µs | 13.6x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 746 ns / 39.2 µs | 52.6x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 6.35 µs / 36.2 µs | 5.7x faster
   ``f`` on A59 (1) | tableaux | 2.58 µs / 534 ns | 4.8x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 1.84 µs / 6.14 µs | 3.3x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 1.84 µs / 16 µs | 8.7x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 378 ms / 5.7 s | 15.1x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 3.98 ns / 6.53 µs | 1,642x faster
   ``edge_table()`` of A5 (10,7,4,2,1,0) | tableaux' ``digraph()`` of A4 (6,4,2,1,0) | 86.3 ns / 50.6 µs | 587x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 470 µs / 515 µs | 1.1x faster
   ``weight_multiplicity`` of (21,18,15,12,9,6,3) at (12^7) | symfn | 14.2 ms / 21.9 ms | 1.5x faster
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 194 ms / 2.23 s | 11.5x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 10.7 ms / 681 µs | 15.7x slower
   Littlewood-Richardson patterns of A4 (6,4,2,1,0) squared | ``highest_weight_vectors()`` | 5.7 ms / 465 ms | 81.6x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 8.17 ms / 145 µs | 56.4x slower
   ``tensor_decomposition`` of C3 (4,2,1) squared | ``WeylCharacterRing`` | 2.5 ms / 28 ms | 11.2x faster
   ``lusztig_involution`` on A4 (80,60,40,20,0) | tableaux | 5.43 µs / 51.8 ms | 9,540x faster
