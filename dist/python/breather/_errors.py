"""What Breather raises and warns of."""

import warnings


class InputError(ValueError):
    """The config, a file or an option is wrong. The command line ends with status 2 for it."""


class RunError(RuntimeError):
    """The work failed, as a run does that blows up. The command line ends with status 1 for it."""


class BreatherWarning(UserWarning):
    """A result may be worse than it looks."""


# A second run with the same fault is as wrong as the first. The user's own filters come first.
warnings.simplefilter("always", BreatherWarning, append=True)
