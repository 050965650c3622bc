"""Hand the metadata and requirements in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import setup

config = ConfigParser(default_section="unused")  # so that [extras] does not inherit [DEFAULT]
config.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = config["DEFAULT"]

setup(
    description=settings["description"],
    author=settings["author"],
    license_expression=settings["license"],
    keywords=settings["keywords"].split(),
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].split(),
    extras_require={name: packages.split() for name, packages in config["extras"].items()},
    entry_points={
        "console_scripts": settings["console_scripts"].split(),
        "nbdev": ["kmcsd_nb=kmcsd_nb._modidx:d"],
    },
)
