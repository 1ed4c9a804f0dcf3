using PackLab.Geometry;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class GridTests
{
    [Fact]
    public void The_unit_is_the_largest_that_measures_every_side()
    {
        var grid = new Grid(new Problem([new Container("bin", 1.2, 0.9, 0.1 + 0.2)], [new Box("a", 0.15, 0.3, 0.6)]));
        Assert.Equal((true, 0.15), (grid.IsExact, grid.Unit));
        Assert.Equal(new Cells(8, 6, 2), grid.Within(new Size(1.2, 0.9, 0.1 + 0.2)));
        Assert.Equal(new Point(0.45, 0, 1.05), grid.ToPoint(3, 0, 7));
    }

    [Fact]
    public void A_grid_too_fine_to_count_rounds_boxes_up_and_containers_down()
    {
        var grid = new Grid(new Problem([new Container("bin", Math.PI, 1, 1)], [new Box("a", 1 / 3.0, 1, 1)]));
        Assert.False(grid.IsExact);
        Assert.InRange(grid.Cover(new Size(1 / 3.0, 1, 1)).X * grid.Unit, 1 / 3.0, 1 / 3.0 + grid.Unit);
        Assert.InRange(grid.Within(new Size(Math.PI, 1, 1)).X * grid.Unit, Math.PI - grid.Unit, Math.PI);
    }

    [Fact]
    public void The_grid_of_the_boxes_rounds_walls_down_and_keeps_the_measure_of_another_unit()
    {
        var wall = new Container("bin", 473.700787402, 3.333333333, 5);
        var grid = Grid.OfBoxes(new Problem([wall], [new Box("a", 4, 3.333333333, 1)]));

        Assert.Equal((true, new Cells(1421, 10, 15)), (grid.IsExact, grid.Within(wall.Size)));
        Assert.Equal(new Cells(12, 10, 3), grid.Cover(new Size(4, 3.333333333, 1)));
    }

    [Fact]
    public void A_huge_length_stays_larger_than_the_container()
    {
        var grid = new Grid(new Problem([new Container("bin", 0.01, 0.01, 0.01)], [new Box("a", 0.0010001, 1, 1)]));
        Assert.True(grid.Floor(1e24) > grid.Floor(0.01));
        Assert.False(new Grid(InBin(Cube("a"))).Cover(new Size(1e8, 2, 2)).FitsIn(new Cells(5, 5, 5)));
    }
}
