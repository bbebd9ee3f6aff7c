r"""
The methods that only patterns of type A have
"""
