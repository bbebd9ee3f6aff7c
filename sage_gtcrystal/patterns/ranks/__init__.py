r"""
The position of a pattern in the order of iteration (``rank``), and its inverse (``unrank``)

:mod:`.ranking` fixes one entry after another. The modules ``rows*`` count the
patterns that this passes over.
"""
