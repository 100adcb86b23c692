"""Each template's example is written once per process."""

from functools import cache

import pytest

from xlplate import calculate
from xlplate.templates import TEMPLATES
from xlplate.templates.writing import write


@pytest.fixture(params=TEMPLATES)
def template(request):
    return request.param


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    """The path of a template's workbook, fresh from the source."""
    folder = tmp_path_factory.mktemp("templates")

    @cache
    def path(name, units="si"):
        target = folder / f"{name}-{units}.xlsx"
        assert write(name, target, units=units).refusals == []
        return target

    return path


@pytest.fixture
def solved(example):
    """The results of a template, with some inputs changed as a user would change the cells."""
    return lambda name, **inputs: calculate(example(name), inputs=inputs)
