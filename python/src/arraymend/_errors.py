"""What can go wrong. A missed goal is not among it: that is a result."""


class ArrayMendError(Exception):
    """ArrayMend gave no result. The message is its own sentence."""


class InputError(ArrayMendError, ValueError):
    """The input was refused."""


class NotInstalledError(ArrayMendError):
    """The ArrayMend command was not found."""


class ArrayMendWarning(UserWarning):
    """A choice that was made for you, or a doubt about the result."""
