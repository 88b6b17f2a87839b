"""Reading loses nothing in silence, and with --strict it loses nothing."""
import pytest


def distance(retic, *arguments, **keys):
    row, = retic.table("dist", *arguments, **keys)
    return row["rf"]


@pytest.mark.parametrize("name, written", [
    ("treemix_two_trees.treeout",
     "(yew:0.02,((oak:0.011,(elm:0)#H1:0.012::0.8):0.003,((ash:0,#H1:0::0.2):0.013,fir:0.014):0.004):0.02);"),
    ("nx_branch_length.gml", """((fern:1e-07,moss)u:1,'réed & "x"':2)r;"""),
    ("counted_edges.gr", "((oak,elm)p#LGT1,(ash,fir,p#LGT1)q)r;"),
    ("posterior_comments.nex", "(oak:1,elm:1,(ash:1,(fir:1,(yew:1,box:1):1:0.9):1:0.7):1:0.5);")])
def test_what_a_program_wrote_is_kept(cases, name, written):
    assert cases("convert", name, "--strict").stdout == written + "\n"


@pytest.mark.parametrize("comment", ["[&prob=9e-1,prob_stddev=0]:1", ":1[&&NHX:S=x:B=0.9]", ":1[0.9]"])
def test_a_support_in_a_comment_is_kept(retic, comment):
    assert retic("convert", "-", stdin=f"((a[&prob=1],b){comment},c);").stdout == "((a,b):1:0.9,c);\n"


@pytest.mark.parametrize("name, sizes", [
    ("qpgraph_root_population.dot", [(4, 1)]), ("revbayes_quoted_ancestor.trees", [(4, 0)] * 2),
    ("bpp_a11_mcmc.txt", [(5, 0)] * 3), ("counted_edges.gr", [(4, 1)])])
def test_no_taxon_is_lost(cases, name, sizes):
    assert [(int(row["leaves"]), int(row["reticulations"])) for row in cases.table("info", name)] == sizes


def test_taxa_are_those_that_the_writer_meant(cases):
    assert distance(cases, "qpgraph_root_population.dot", "qpgraph_root_population.graph") == "0"
    assert distance(cases, "nx_a.gml", "nx_b.gml", "--strict") == "2"
    assert distance(cases, "revbayes_quoted_ancestor.trees", "--strict") == "2"
    newer = ('digraph G { R [label="yew"]; A [label="A"]; B [label="oak"]; C [label="elm"]; '
             'R -> A [label="9"]; A -> B [label="1"]; A -> C [label="2"] }')
    assert distance(cases, cases.file("newer.dot", newer), "-", stdin="(yew,(oak,elm));") == "0"


def test_counts_must_be_those_of_the_list(cases):
    text = (cases.folder / "counted_edges.gr").read_text()
    assert len(cases.table("info", "-", stdin=text * 2)) == 2
    assert "7 nodes and 7 edges are announced, but the rows have 7 and 6" in cases(
        "info", "-", stdin=text.replace("q p transfer\n", ""), status=1).stderr


@pytest.mark.parametrize("text, names", [
    ("(((oak:1,(elm:1)ash:1,(fir:1)yew:1)box:0)bay:1)ivy;", "'ash', 'yew', 'box', 'bay', 'ivy'"),
    ("((t1,t2)t4,t3)t5;", "'t4', 't5'"), ("((s1,s2)s4,(s3,s5));", "'s4'"), ("((A,B)H,C);", "'H'"),
    ("r u\nr oak\nu sedge\nsedge elm\nu ash\n", "'sedge'"),
    ("from,to,species,colour\nr,a,oak,red\nr,b,b,red\n", "'oak'"),
    ('digraph { r -> a [label=oak color=red]; r -> b; b [tooltip=elm shape=box] }', "'oak', 'elm'"),
    ('graph [ directed 1 node [ id 0 ] node [ id 1 label "a" name "oak" ] node [ id 2 label "b" ] '
     'edge [ source 0 target 1 ] edge [ source 0 target 2 ] ]', "'oak'"),
    ("#NEXUS\nbegin taxa; taxlabels a b oak; end; begin trees; tree t = (a,b); end;", "oak")])
def test_a_name_that_is_no_taxon_is_named(retic, text, names):
    assert f": {names}\n" in retic("info", "-", stdin=text).stderr
    assert f": {names}; --strict allows" in retic("info", "--strict", "-", stdin=text, status=1).stderr


@pytest.mark.parametrize("text", [
    "((a,b)95/0.9,(c,d)1e-3,(e,f)75%,(g,h)*,(i,j)'[pp1=1;q1=0.8]',(k,l)NA);", "((a,b)I1,(c,d)Node_2)root;",
    "((n0,n1)n3,n2)n4;", "((a,(b)h#H1)X1,(h#H1,c)X2)r;", "r u\nr oak\nu elm\nu ash\n",
    "from,to,type\nR,Rl,edge\nR,Rrx,edge\nRl,admixk,admix\nRrx,admixk,admix\n"
    "admixk,a,edge\nRl,b,edge\nRrx,c,edge"])
def test_supports_and_ids_are_no_news(retic, text):
    assert retic("dist", "-m", "hardwired-unrooted", "--strict", retic.file("f", text), "f").stderr.count(
        "names") == 0


@pytest.mark.parametrize("text, options, cause", [
    ("((red oak,b),c);", [], "as one name"), ("My tree\n((a,b),c);", [], "('My tree')"),
    (b"((\xe9,b),c);", [], "Latin-1"), ("((a,b),c);\n((a,b),c;", ["--skip-bad"], "'(' is still open"),
    ("((a,b),c);", ["--drop-taxa", "d"], "no network has d"),
    ("((a,(b)#H1),(#H1,c));", ["--min-gamma", "0.1"], "keeps all its edges"),
    ('n,net\n1,"((a,b),c);"\n2,NA', ["--column", "net"], "1 row has no network")])
def test_strict_refuses_what_would_be_a_note(retic, text, options, cause):
    assert cause in retic("info", retic.file("f", text), *options).stderr
    result = retic("info", "f", "--strict", *options, status=1)
    assert cause in result.stderr and "--skip-bad" not in result.stderr and result.stdout == ""


@pytest.mark.parametrize("form", ["enewick", "nexus", "edges", "dot", "ntd", "mu", "qpgraph"])
def test_what_retic_writes_passes_strict(retic, form):
    networks = retic("generate", "tree-child", "-n", 12, "--count", 3).stdout
    assert len(retic.table("info", "--strict", "-",
                           stdin=retic("convert", "-", "--to", form, stdin=networks).stdout)) == 3


def test_the_reports_of_known_programs_pass_strict(retic, real):
    for pattern in ("snaq*", "phylonet*", "beast*", "mrbayes*", "treeknit*", "treemix*", "hybridlambda*"):
        retic("info", "--strict", "--columns", "name", *sorted(real.glob(pattern)))


@pytest.mark.parametrize("label", ["'[pp1={0};q1=1]'", "{0}", "{0}%", "{0}/-/NA", "'bs={0}'"])
def test_what_describes_an_edge_moves_with_it(cases, label):
    text = (cases.folder / "astral_supports.nwk").read_text().replace(":1", "")
    labels = [label.format(value) for value in ("0.9", "0.7", "0.5")]
    for old, new in zip(("'[pp1=0.9;q1=0.8]'", "'[pp1=0.7;q1=0.6]'", "'[pp1=0.5;q1=0.4]'"), labels):
        text = text.replace(old, new)
    assert cases("convert", "--outgroup", "yew", "-", stdin=text).stdout == (
        "(yew,(box,(fir,(ash,(oak,elm){2}){1}){0}));\n".format(*labels))


def test_an_outgroup_may_be_a_donor(cases):
    assert distance(cases, "--outgroup", "yew,box", "outgroup_clade_donor.nwk") == "0"
    for line in cases("convert", "--outgroup", "yew,box", "outgroup_clade_donor.nwk").stdout.splitlines():
        assert line.startswith("(((yew,#H1:::0.1),box),")
    around = "(((yew,#H1),(box,(elm)#H1)),(oak,ash));"
    assert "no edge parts" in cases("convert", "--outgroup", "yew,box", "-", stdin=around, status=1).stderr


def test_a_negative_gamma_gives_no_probability(cases):
    result = cases("trees", "--probabilities", "negative_gamma.nwk")
    assert "a negative gamma" in result.stderr
    assert [line.split("\t")[1] for line in result.stdout.splitlines()[1:]] == ["NA", "NA"]


def test_dendropy_reads_our_nexus(cases):
    written = cases("convert", "punct.nwk", "--to", "nexus").stdout
    assert "((fern-1:1,moss+2:1):1," in written
    dendropy = pytest.importorskip("dendropy")
    tree = dendropy.Tree.get(data=written, schema="nexus")
    assert [leaf.taxon.label for leaf in tree.leaf_nodes()] == ["fern-1", "moss+2", "re\\ed", "a/b*c<d>"]


def test_a_treemix_graph_goes_to_qpgraph(cases):
    result = cases("convert", "treemix_two_trees.treeout", "--to", "qpgraph")
    assert "qpGraph fits its own" in result.stderr
    lines = [line.split() for line in result.stdout.splitlines()]
    assert lines[0] == ["root", "v0"] and [line[-2:] for line in lines
                                           if line[0] == "admix"] == [["80", "20"]]
    row, = cases.table("dist", "-m", "mu", "treemix_two_trees.treeout", "-", stdin=result.stdout)
    assert row["mu"] == "0"
    for text, cause in [("(a,b,c);", "--outgroup roots"), ("('#a',b);", "cannot take '#a'"),
                        ("a;", "needs an edge")]:
        assert cause in cases("convert", "-", "--to", "qpgraph", stdin=text, status=1).stderr
