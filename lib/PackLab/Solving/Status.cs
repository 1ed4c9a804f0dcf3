namespace PackLab;

/// <summary>How a solve ended.</summary>
public enum Status
{
    /// <summary>The plan is valid, and proved to be the best.</summary>
    Optimal,

    /// <summary>The plan is valid. A better one may exist.</summary>
    Feasible,

    /// <summary>There is a plan, but it breaks a rule or leaves out boxes that must be packed.</summary>
    Invalid,

    /// <summary>The method found no plan. One may still exist.</summary>
    NoneFound,

    /// <summary>It is proved that no valid plan exists. The plan holds whatever could be packed.</summary>
    Impossible,
}
