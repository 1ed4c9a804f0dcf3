"""A solver in Python: python3 walls.py PROBLEM PLAN DEPTH

It fills one container with walls of equal boxes. DEPTH is the power by which a deep wall is preferred.
"""
import json
import sys

SIDES = ("length", "width", "height")


def orientations(box):
    for up in box.get("vertical", SIDES):
        first, second = (box[side] for side in SIDES if side != up)
        yield first, second, box[up]
        if box.get("turn", True):
            yield second, first, box[up]


def walls(container, boxes, left, x):
    """Each wall that can stand at x, as a box's id, its size, and the y and z of each copy."""
    for box in boxes:
        for length, width, height in orientations(box):
            across, up = int(container["width"] // width), int(container["height"] // height)
            places = [(at % across * width, at // across * height) for at in range(min(across * up, left[box["id"]]))]
            if places and x + length <= container["length"]:
                yield box["id"], (length, width, height), places


def pack(container, boxes, depth):
    def merit(wall):
        _, (length, width, height), places = wall
        return len(places) * width * height * length**depth

    left, placed, x = {box["id"]: box.get("quantity", 1) for box in boxes}, [], 0
    while wall := max(walls(container, boxes, left, x), key=merit, default=None):
        name, size, places = wall
        placed += [{"id": name, "x": x, "y": y, "z": z, **dict(zip(SIDES, size))} for y, z in places]
        left[name] -= len(places)
        x += size[0]
    return {"id": container["id"], **{side: container[side] for side in SIDES}, "boxes": placed}


with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
load = pack(problem["containers"][0], problem["boxes"], depth=float(sys.argv[3]))
with open(sys.argv[2], "w", encoding="utf-8") as file:
    json.dump({"format": "packlab-plan/1", "containers": [load]}, file)
