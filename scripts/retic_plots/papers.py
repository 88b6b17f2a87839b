"""What each of the five papers asks and finds, and which runs of the shipped configs bear on it."""
from dataclasses import dataclass

from .claims import Claim, Values


@dataclass(frozen=True)
class Paper:
    heading: str
    question: str
    #: The config that has the figure, and on which a claim is judged unless it names another.
    config: str
    figure: str
    claims: list[Claim | Values]


NETWORKS = {"input": "networks"}
NAIVE, VECTOR = {"variant": "naive"}, {"variant": "vector"}
FIRST, SECOND = {"variant": "ntd-first-stored"}, {"variant": "ntd-second-stored"}
BOTH = {"variant": [FIRST["variant"], SECOND["variant"]]}
FEW, MANY = {"e": 10}, {"e": 50}
BINARY, CONTRACTED = {"input": "uncontracted", "p": 0}, {"input": "mostly-contracted", "p": 0.8}
RF, TRINET = {"metric": "rf"}, {"metric": "trinet"}

PAPERS = [
    Paper("Robinson-Foulds: Asano et al. 2012",
          "Which way of storing clusters computes the Robinson-Foulds distance fastest?",
          "rf-timing", "time",
          [Values("Table 4: the numbers of reticulations and edges of the random networks"),
           Claim("Fig. 4: a search from each node takes longer than bit vectors", NETWORKS,
                 [{"variant": "cardona"}], [VECTOR]),
           Claim("Fig. 4: bit vectors take longer than interval lists", NETWORKS,
                 [VECTOR], [{"variant": "interval"}]),
           Claim("Fig. 4: merged lists take longer than bit vectors", NETWORKS, [NAIVE], [VECTOR]),
           Claim("Beyond the paper: they do with 1,000 reticulations on 1,000 leaves",
                 {"reticulations": 1000}, [NAIVE], [VECTOR], profile="reticulations")]),
    Paper("Path multiplicity: Cardona, Rosselló and Valiente 2009",
          "How far apart are tree-child networks, by their counts of paths to the leaves?",
          "tree-child-distances", "histogram",
          [Values("Fig. 10: the numbers of networks on 3 and 4 leaves, and their largest distances")]),
    Paper("Tripartitions: Nguyen, Nguyen and Sung",
          "Can the tripartition distance be had in near-linear time, if the level is small?",
          "tripartition-timing", "time", [Values("Sections 3 and 4: time grows as the bounds say")]),
    Paper("Triplets: Jansson et al. 2021",
          "When does it pay to cut a network into blocks, to count the triplets that two share?",
          "triplet-timing", "time",
          [Claim("Fig. 7: time grows with n", {**BINARY, **BOTH, "n": 50}, [{}], statistic="exponent"),
           Claim("Fig. 7: the second algorithm takes longer at e = 50 than at e = 10", {**BINARY, **SECOND},
                 [MANY], [FEW], profile="edges"),
           Claim("Fig. 7: so does the first, at the paper's sizes", {**BINARY, **FIRST},
                 [MANY], [FEW], profile="edges"),
           Claim("Beyond the paper: so does the first, at larger sizes", {**BINARY, **FIRST, "n": [380, 540]},
                 [MANY], [FEW]),
           Claim("Fig. 7: those edges cost the second algorithm more than the first", {**BINARY, **SECOND},
                 [FEW], [MANY], statistic="speedup", profile="edges"),
           Claim("Fig. 8: memory grows with n", {**BINARY, **BOTH, "n": 50}, [{}], quantity="peak_bytes",
                 statistic="exponent"),
           Claim("Fig. 8: the first algorithm needs more memory, from 230 leaves on",
                 {**BINARY, **SECOND, "n": [230, 380, 540]}, [{}], quantity="peak_bytes",
                 statistic="speedup"),
           Claim("Fig. 9: the level is higher at e = 50 than at e = 10", {}, [MANY], [FEW], "level",
                 config="triplet-structure"),
           Claim("Fig. 9: there are more non-leaf blocks at e = 10 than at e = 50", {}, [FEW], [MANY],
                 "non_leaf_blocks", config="triplet-structure"),
           Claim("Fig. 10a: the second algorithm takes longer at n = 90, p = 0, e = 50",
                 {**BINARY, **MANY, "n": 90}, [SECOND], [FIRST], profile="ninety"),
           Claim("Fig. 10b: at n = 90, e changes the second one's lead more at p = 0 than at p = 0.8",
                 {**SECOND, "n": 90}, [{**BINARY, **FEW}, {**CONTRACTED, **MANY}],
                 [{**BINARY, **MANY}, {**CONTRACTED, **FEW}], statistic="difference", profile="ninety"),
           Claim("Fig. 11: at 230 leaves, that lead is larger at p = 0 than at p = 0.8",
                 SECOND, [{"p": 0}], [{"p": 0.8}], statistic="difference", profile="contraction"),
           Values("Table 2, rows E and F: the triplets of the Viola networks", "viola")]),
    Paper("Trinets: Moulton, Oldman and Wu 2017",
          "Does the trinet distance tell random level-1 networks apart more finely than Robinson-Foulds?",
          "level1-distances", "histograms",
          [Claim("Fig. 5: trinet has a larger standard deviation than rf, on the authors' sets", {},
                 [TRINET], [RF], "distance", "deviation", profile="authors", is_exact=True),
           Values("Section 5: the two deviations on the authors' set Ran", profile="authors"),
           Claim("Fig. 5: it has on our own sets of 50 leaves from the model Ran", {"input": "ran", "n": 50},
                 [TRINET], [RF], "distance", "deviation"),
           Claim("Fig. 5: it has on our stand-ins for Lev1Generator",
                 {"input": ["pieces-1", "pieces-10"], "n": 50}, [TRINET], [RF], "distance", "deviation"),
           Values("Section 5: the deviations under the model Ran, at 15, 25 and 50 leaves"),
           Claim("Beyond the paper: trinet has the larger deviation on uniform level-1 networks",
                 {"input": "uniform", "n": 50}, [TRINET], [RF], "distance", "deviation")]),
]
