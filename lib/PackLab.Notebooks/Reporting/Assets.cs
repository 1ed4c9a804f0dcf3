namespace PackLab.Notebooks;

/// <summary>The styles and scripts in this project's Assets folder.</summary>
internal static class Assets
{
    public static string Read(string name) => Html.Asset(name, typeof(Assets));
}
