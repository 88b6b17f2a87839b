"""Any text as ASCII that LaTeX takes without a package."""
import unicodedata
import warnings


def _commands(signs: str, names: str, form: str) -> dict[str, str]:
    return {sign: form.format(name) for sign, name in zip(signs, names.split(), strict=True)}


SIGNS = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **_commands("\\~^<>|", "textbackslash textasciitilde textasciicircum textless textgreater textbar",
                r"\{}{{}}"),
    **_commands("ßæÆœŒøØłŁı…§†©°‰€£",
                "ss ae AE oe OE o O l L i ldots S dag copyright textdegree textperthousand texteuro pounds",
                r"\{}{{}}"),
    **_commands("αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϕ",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
                "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi "
                "Omega epsilon phi", r"$\{}$"),
    **_commands("≈≤≥≠±×÷·∞→←↔⇒∈∪∩⊂⊆∑√∼≪≫∅∂ℓ",
                "approx leq geq neq pm times div cdot infty rightarrow leftarrow leftrightarrow Rightarrow "
                "in cup cap subset subseteq sum surd sim ll gg emptyset partial ell", r"$\{}$"),
    **dict(zip("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "oABEZHIKMNOPTX", strict=True)),
    "−": "$-$", "′": "$'$", "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''", "\u00a0": "~",
    "\n": " ", "\r": " ", "\t": " ",
}
ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
                   "`'^~=u.\"rHvdc", strict=True))
SCRIPTS = {"<super>": r"\textsuperscript{{{}}}", "<sub>": r"\textsubscript{{{}}}"}


def _sign(sign: str) -> str:
    if sign in SIGNS or " " <= sign <= "~":
        return SIGNS.get(sign, sign)
    if codes := unicodedata.decomposition(sign).split():
        form = SCRIPTS.get(codes.pop(0), "{}") if codes[0].startswith("<") else "{}"
        return form.format(escape("".join(chr(int(code, 16)) for code in codes)))
    warnings.warn(f"LaTeX has no '{sign}' without a package, so the tables have U+{ord(sign):04X} for it")
    return f"(U+{ord(sign):04X})"


def escape(text: str) -> str:
    parts: list[str] = []
    for sign in text:
        if sign in ACCENTS and parts:
            parts[-1] = f"\\{ACCENTS[sign]}{{{parts[-1]}}}"
        else:
            parts.append(_sign(sign))
    return "".join(parts)
