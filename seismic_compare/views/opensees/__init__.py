"""A pier or a bridge as a script for OpenSeesPy."""
