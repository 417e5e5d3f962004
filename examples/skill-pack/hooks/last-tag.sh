#!/bin/sh
echo "The last release is $(git describe --tags --abbrev=0 2>/dev/null || echo none)."
