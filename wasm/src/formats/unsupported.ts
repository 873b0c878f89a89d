// Error messages for the formats that Trimf recognises but does not read. Each says how to convert the file.
import { refuse } from "../common/result.js";
import type { UnsupportedFormat } from "./detect.js";

const ADVICE: Record<UnsupportedFormat, string> = {
  gexf: 'This is GEXF, which Trimf does not read. In Gephi, export it as GraphML. Or convert it in Python: import json, networkx as nx; json.dump(nx.node_link_data(nx.read_gexf("FILE")), open("network.json", "w"))',
  pajek:
    'This is a Pajek network, which Trimf does not read. Convert it in Python: import igraph; igraph.Graph.Read_Pajek("FILE").write_graphml("network.graphml")',
  lemon:
    'This is LEMON\'s graph format, which Trimf does not read. Keep only the lines between "@arcs" and the next "@", and write "from to" at the start of the first.',
  leda: "This is a LEDA graph, which Trimf does not read. Save it as GraphML or GML from the program that wrote it.",
  "matrix-market":
    'This is a Matrix Market file, which Trimf does not read. Convert it in Python: import networkx as nx, scipy.io; nx.write_weighted_edgelist(nx.DiGraph(scipy.io.mmread("FILE")), "network.txt")',
  ampl: 'This is an AMPL or MathProg data file, which Trimf does not read. Copy the rows of its capacities to a file of their own, under the header "from to capacity".',
  xls: "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.",
  markup:
    "This is XML or a web page, but not GraphML. If it shows a table, copy that and paste it, or save it as .xlsx or CSV.",
  gzip: "This file is packed with gzip. Unpack it first.",
  pdf: "This is a PDF, which Trimf does not read. Copy its table and paste it.",
  parquet:
    'This is a Parquet file, which Trimf does not read. Convert it in Python: import pandas; pandas.read_parquet("FILE").to_csv("network.csv")',
};

export function refuseUnsupported(format: UnsupportedFormat): never {
  return refuse("unreadable", ADVICE[format]);
}
