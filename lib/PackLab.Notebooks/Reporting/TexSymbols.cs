namespace PackLab.Notebooks;

/// <summary>The TeX commands that stand for one character.</summary>
internal static class TexSymbols
{
    public static IReadOnlyDictionary<string, string> Letters { get; } = Pairs("""
        alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν
        xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ
        Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ infty ∞ emptyset ∅ partial ∂ % % $ $ # # & & _ _
        """);

    public static IReadOnlyDictionary<string, string> Operators { get; } = Pairs("""
        le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > approx ≈ sim ∼ equiv ≡ ll ≪ gg ≫ prec ≺ preceq ⪯ propto ∝
        in ∈ notin ∉ subset ⊂ subseteq ⊆ cup ∪ cap ∩ setminus ∖ forall ∀ exists ∃ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬
        times × cdot ⋅ pm ± div ÷ ast ∗ star ⋆ circ ∘ mid ∣ colon : dots … ldots … cdots ⋯ prime ′
        to → rightarrow → leftarrow ← gets ← mapsto ↦ Rightarrow ⇒ implies ⟹ Leftrightarrow ⇔ iff ⟺
        sum ∑ prod ∏ int ∫ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀
        { { } } | ‖ lvert | rvert | vert | lVert ‖ rVert ‖ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ rangle ⟩
        """);

    public static IReadOnlyDictionary<string, string> Accents { get; } =
        Pairs("bar ¯ overline ‾ hat ^ widehat ^ tilde ~ vec → dot ˙");

    /// <summary>Widths in em.</summary>
    public static IReadOnlyDictionary<string, string> Spaces { get; } =
        new Dictionary<string, string>(Pairs(", 0.17 : 0.22 ; 0.28 ! 0 quad 1 qquad 2")) { [" "] = "0.3" };

    /// <summary>
    /// A capital in the blackboard or script alphabet; browsers draw these only as characters of their own.
    /// </summary>
    public static string Styled(char letter, bool blackboard)
    {
        if (!char.IsAsciiLetterUpper(letter)) return letter.ToString();
        var (first, plain, early) = blackboard ? (0x1D538, "CHNPQRZ", "ℂℍℕℙℚℝℤ") : (0x1D49C, "BEFHILMR", "ℬℰℱℋℐℒℳℛ");
        return plain.IndexOf(letter) is >= 0 and var at
            ? early[at].ToString()
            : char.ConvertFromUtf32(first + letter - 'A');
    }

    private static Dictionary<string, string> Pairs(string text) =>
        text.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
}
