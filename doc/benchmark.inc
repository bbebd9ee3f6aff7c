Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result
   ``f`` on A4 (6,4,2,1,0), a sample | tableaux (quickest) | 1.49 µs / 6.99 µs | 4.7x faster
   ``f`` on A4 (400,300,200,100,0) | rigged configurations (quickest) | 1.47 µs / 19.1 µs | 13.0x faster
   iteration of A4 (6,4,2,1,0) | tableaux (quickest) | 1.11 µs / 54.3 µs | 49.1x faster
   ``digraph()`` of A4 (6,4,2,1,0) | tableaux (quickest) | 8.98 µs / 57.5 µs | 6.4x faster
   ``f`` on A59 (1) | tableaux | 3.31 µs / 717 ns | 4.6x slower
   ``f`` on C3 (6,4,2), a sample | tableaux (quickest) | 1.24 µs / 3.66 µs | 3.0x faster
   ``f`` on C4 (400,300,200,100) | rigged configurations (quickest) | 2.49 µs / 20.7 µs | 8.3x faster
   ``compare_with_tableaux()`` on A4 (5,3,2,1,0) | ``is_isomorphic`` | 509 ms / 7.85 s | 15.4x faster
   batch ``f`` on A5 (10,7,4,2,1,0), slowest colour | tableaux (quickest) | 3.82 ns / 6.49 µs | 1,699x faster
   ``weight_multiplicity`` of (10,8,6,4,2) at (1^30) | symfn | 585 µs / 494 µs | 1.2x slower
   ``weight_multiplicity`` of (60,48,36,24,12) at (30^6) | symfn | 4.36 ms / 3.75 s | 860x faster
   ``kostka_foulkes_polynomial`` of (12,9,6,3) at (5^6) | symfn | 2.72 ms / 15.8 ms | 5.8x faster
   ``weight_multiplicity`` of C4 (8,6,4,2) at 0 | LiE | 945 µs / 454 µs | 2.1x slower
   coefficient of [41,36,44] in [46,42,38] times [38,36,42] in B3 | LiE | 4.4 ms / 21.6 s | 4,915x faster
   ``tensor_decomposition`` of B4 (7,5,3,1) squared | LiE | 3.54 ms / 5.87 ms | 1.7x faster
   ``tensor_decomposition`` of A4 (6,4,2,1,0) squared | lrcalc | 2.23 ms / 154 µs | 14.5x slower
   ``tensor_decomposition`` of A13 (7,6,5,4,3,2,1) squared | lrcalc | 327 ms / 5.05 s | 15.5x faster
   ``lusztig_datum`` on A4 (400,300,200,100,0) | the path in Sage's PBW crystal | 2.33 µs / 6.32 ms | 2,708x faster
   ``matrix`` of every lowering operator of A4 (4,3,2,1,0) | GAP | 37.7 ms / 2.54 s | 67.5x faster
   Clebsch-Gordan coefficients of A3 (3,2,1,0) squared | racah-py | 424 ms / 3.92 s | 9.2x faster
   300 counts in type A: median, median over 3 ms, worst | our best single method | wins: strips 111, boxes 107, residues 48, rows 27, search 7 | 1.21, 1.74 and 3.9 times its time
