Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.02 µs / 4.94 µs | 4.8x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.43 µs / 19.5 µs | 13.6x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 906 ns / 49 µs | 54.1x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 9.29 µs / 60.3 µs | 6.5x faster
   ``f`` on A59 (1) | tableaux | 3.46 µs / 762 ns | 4.5x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 1.97 µs / 6.67 µs | 3.4x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 1.69 µs / 14.9 µs | 8.8x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 505 ms / 9.35 s | 18.5x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 8.02 ns / 10.6 µs | 1,326x faster
   ``edge_table()`` of A5 (10,7,4,2,1,0) | tableaux' ``digraph()`` of A4 (6,4,2,1,0) | 113 ns / 53.4 µs | 474x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 562 µs / 564 µs | 1.0x faster
   ``weight_multiplicity`` of (21,18,15,12,9,6,3) at (12^7) | symfn | 22.3 ms / 28.7 ms | 1.3x faster
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 394 ms / 7.64 s | 19.4x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 11.1 ms / 722 µs | 15.3x slower
   Littlewood-Richardson patterns of A4 (6,4,2,1,0) squared | ``highest_weight_vectors()`` | 8.71 ms / 535 ms | 61.4x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 7.8 ms / 146 µs | 53.3x slower
   ``tensor_decomposition`` of C3 (4,2,1) squared | ``WeylCharacterRing`` | 2.41 ms / 27.2 ms | 11.3x faster
   ``lusztig_involution`` on A4 (80,60,40,20,0) | tableaux | 6.69 µs / 66.3 ms | 9,907x faster
