namespace PackLab.IO;

/// <summary>
/// A plan in 3D with a slider through its loading or unloading. A page holds <see cref="Head"/> once. To show one of
/// many plans, it holds <see cref="Markup"/>, makes a <c>new PackLabViewer(element)</c>, and calls its <c>show</c> with
/// each plan's <see cref="ViewerData"/>.
/// </summary>
internal static class PlanViewer
{
    private static readonly string[] Scripts = ["words", "sequence", "scene", "overlay", "figures", "legend", "viewer"];

    /// <summary>The viewer's style and script.</summary>
    public static string Head => $"""
        <style>
        {Html.Asset("plan-viewer.css")}</style>
        <script>
        {string.Join('\n', Scripts.Select(name => Html.Asset($"plan-{name}.js")))}</script>
        """;

    /// <summary>One element, of the class <c>viewer</c>. It belongs inside an <see cref="Html.Output"/>.</summary>
    public static string Markup => Html.Asset("plan-viewer.html");

    /// <summary>A viewer that shows this plan.</summary>
    public static string Of(Problem problem, Plan plan) => $"""
        {Markup}<script>
        new PackLabViewer(document.currentScript.previousElementSibling).show({ViewerData.Of(problem, plan)});
        </script>
        """;
}
