"""The steps of tools/bundle_data.py. resources/data/README.md describes the lists in this folder."""
