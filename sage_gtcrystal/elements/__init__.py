r"""
The element classes: methods for every type by subject, and those of one family apart
"""
