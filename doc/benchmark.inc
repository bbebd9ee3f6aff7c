Measured by ``make bench`` on AMD EPYC, 2 cores, 24 GiB, Linux;
Python 3.11.7, passagemath 10.8.13, NumPy 2.4.6.

.. csv-table::
   :delim: |
   :header-rows: 1

   work | peer | ours / peer's | result | target
   ``f`` on (6,4,2,1,0) | tableaux | 1.45 µs / 7.07 µs | 4.9x faster | 4x
   ``e`` on (6,4,2,1,0) | tableaux | 1.45 µs / 7.07 µs | 4.9x faster | 4x
   ``phi`` on (6,4,2,1,0) | tableaux | 791 ns / 2.67 µs | 3.4x faster | 3x
   ``epsilon`` on (6,4,2,1,0) | tableaux | 675 ns / 2.38 µs | 3.5x faster | 3x
   ``weight`` on (6,4,2,1,0) | tableaux | 3.72 µs / 36.3 µs | 9.8x faster | 3x
   iteration of (6,4,2,1,0) | tableaux | 1.32 µs / 55.8 µs | 42.2x faster | 25x
   ``digraph()`` of (6,4,2,1,0) | tableaux | 7.67 µs / 53.4 µs | 7.0x faster | 4x
   ``f`` on (400,300,200,100,0) | tableaux | 1.48 µs / 361 µs | 244x faster | 100x
   ``f`` on (3,1,0) | tableaux | 1.05 µs / 2.71 µs | 2.6x faster | never slower
   ``e`` on (3,1,0) | tableaux | 1.1 µs / 2.68 µs | 2.4x faster | never slower
   ``phi`` on (3,1,0) | tableaux | 679 ns / 860 ns | 1.3x faster | never slower
   ``epsilon`` on (3,1,0) | tableaux | 467 ns / 664 ns | 1.4x faster | never slower
   ``weight`` on (3,1,0) | tableaux | 3.02 µs / 11.6 µs | 3.8x faster | never slower
   iteration of (3,1,0) | tableaux | 1.3 µs / 13.4 µs | 10.4x faster | never slower
   ``digraph()`` of (3,1,0) | tableaux | 7.04 µs / 18 µs | 2.6x faster | never slower
   ``f`` on (2,2,1,1,0,0,0,0) | tableaux | 1.75 µs / 3.92 µs | 2.2x faster | never slower
   ``e`` on (2,2,1,1,0,0,0,0) | tableaux | 1.85 µs / 4.23 µs | 2.3x faster | never slower
   ``phi`` on (2,2,1,1,0,0,0,0) | tableaux | 1.23 µs / 1.62 µs | 1.3x faster | never slower
   ``epsilon`` on (2,2,1,1,0,0,0,0) | tableaux | 1.2 µs / 1.69 µs | 1.4x faster | never slower
   ``weight`` on (2,2,1,1,0,0,0,0) | tableaux | 5.43 µs / 18.2 µs | 3.4x faster | never slower
   iteration of (2,2,1,1,0,0,0,0) | tableaux | 2.04 µs / 46.6 µs | 22.9x faster | never slower
   ``digraph()`` of (2,2,1,1,0,0,0,0) | tableaux | 7.85 µs / 46 µs | 5.9x faster | never slower
   ``compare_with_tableaux()`` on (5,3,2,1,0) | ``is_isomorphic`` | 467 ms / 8.4 s | 18.0x faster | 15x
   batch ``f`` on (10,7,4,2,1,0), slowest colour | tableaux | 7.43 ns / 12 µs | 1,616x faster | 500x
   batch ``f`` on (10,7,4,2,1,0), slowest colour | a copy of the array | 7.43 ns / 3.38 ns | 2.20 of its time | at most 3
   ``edge_table()`` of (10,7,4,2,1,0) | tableaux' ``digraph()`` of (6,4,2,1,0) | 91.6 ns / 57.3 µs | 625x faster | 150x
   ``edge_table()`` of (10,7,4,2,1,0), peak memory | the table, 185 MB |  | 345 MB | at most 670 MB
   streaming (12,9,6,3,1,0) | streaming (10,7,4,2,1,0) | 24.4 ns / 35.6 ns | 0.69 of its time | at most 1.3
   streaming (12,9,6,3,1,0), peak memory |  |  | 53 MB | at most 500 MB
   ``weight_multiplicity`` of (21,18,15,12,9,6,3) at (12^7) | Symmetrica | 34.9 ms / 1.51 s | 43.1x faster | 20x
   ``weight_multiplicity`` of (60,48,36,24,12,0) at (30^6) | Symmetrica on the row above | 422 ms / 1.51 s | 0.28 of its time | at most 1
   ``f(i, power=k)``, n = 6, entries 10^7 | entries 10^6 | 3.07 µs / 3.02 µs | 1.02 of its time | at most 1.5
   ``s``, n = 6, entries 10^7 | entries 10^6 | 6.32 µs / 6.38 µs | 0.99 of its time | at most 1.5
   ``rank``, n = 6, entries 10^7 | entries 10^6 | 289 µs / 279 µs | 1.04 of its time | at most 1.5
   ``unrank``, n = 6, entries 10^7 | entries 10^6 | 986 µs / 868 µs | 1.14 of its time | at most 1.5
   ``random_element()``, n = 20, 950 boxes | ``SemistandardTableaux`` | 4.78 ms / 4.49 ms | 1.07 of its time | at most 2
   ``lusztig_involution`` on (6,4,2,1,0) | tableaux | 7.06 µs / 586 µs | 83.0x faster | 20x
   ``string_parameters`` on (6,4,2,1,0) | tableaux | 14.9 µs / 142 µs | 9.5x faster | 2x
   ``lusztig_involution`` on (80,60,40,20,0) | tableaux | 7.11 µs / 63.3 ms | 8,901x faster | 100x
   ``string_parameters`` on (80,60,40,20,0) | tableaux | 26 µs / 21.5 ms | 828x faster | 100x
