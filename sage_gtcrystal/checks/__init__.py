r"""
What stands between a user's call and the work: checks of arguments and of size
"""
