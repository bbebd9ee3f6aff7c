import pytest
from hypothesis import HealthCheck, settings

from sage_gtcrystal import limits

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def default_limits():
    yield
    limits._reset()
