#!/usr/bin/env bash
# The lessons' exercises pass with their solutions, and not when unanswered or wrong. The main job runs them as issued.
source "$(dirname "$0")/../common.sh"

install_kernel || exit 1
for path in notebooks/lesson-*.ipynb; do
    lesson=$(basename "$path" .ipynb)
    check "The marks of $lesson" /usr/bin/python3 .ci/lessons/mark.py "$lesson" "$scratch/$lesson.ipynb"
done
