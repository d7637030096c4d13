namespace Metocean.Report;

/// <summary>Keeps a figure from appearing twice, as it would where two fits share a distribution.</summary>
internal static class RepeatedFigures
{
    /// <summary>The blocks and figures to show. One sentence stands for each run of repeated figures.</summary>
    /// <param name="blocks">All blocks of the page.</param>
    /// <param name="figures">The drawing of each picture among them, in order.</param>
    public static (Block[] Blocks, FigureFile[] Figures) LeaveOut(Block[] blocks, FigureFile[] figures)
    {
        List<Block> shownBlocks = [];
        List<FigureFile> shownFigures = [];
        List<int> repeatedNumbers = [];
        void EndRun()
        {
            if (repeatedNumbers.Count > 0)
                shownBlocks.Add(ReferTo(repeatedNumbers));
            repeatedNumbers.Clear();
        }

        var waiting = new Queue<FigureFile>(figures);
        foreach (var block in blocks)
        {
            if (block is Picture)
            {
                var figure = waiting.Dequeue();
                var earlier = shownFigures.FindIndex(shown => shown.Svg == figure.Svg);
                if (earlier >= 0)
                {
                    repeatedNumbers.Add(earlier + 1);
                    continue;
                }
                shownFigures.Add(figure);
            }
            EndRun();
            shownBlocks.Add(block);
        }
        EndRun();
        return ([.. shownBlocks], [.. shownFigures]);
    }

    private static Paragraph ReferTo(List<int> numbers)
    {
        var list = Show.List(numbers.Select(number => $"{number}"));
        return new(numbers.Count == 1 ? $"Figure {list} holds here too." : $"Figures {list} hold here too.");
    }
}
