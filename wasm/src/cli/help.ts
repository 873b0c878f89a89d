export const HELP = `Trimf solves inverse maximum flow problems exactly.

  trimf check   FILE    can the flow be made maximum within the allowances?
  trimf repair  FILE    the cheapest way to widen the allowances so that it can
  trimf inverse FILE    the cheapest new bounds that make the flow maximum
  trimf reroute FILE    in place of a repair, the cheapest change to the flow
  trimf link    FILE    a link that opens the instance on the page
  trimf convert FILE    the instance in another format
  trimf serve           serves the page on this computer
  trimf exercise [FILE] sets exercises: generated ones, or one on FILE
  trimf mark SET ANSWER...   marks handed-in answers against a set

An allowance says how far a capacity may drop (delta) or a lower bound may rise
(beta). An edge stays open if its residual capacity is above its allowance.

FILE is a table or a matrix (CSV, TSV, aligned text, xlsx, ods), "u v c" lines,
JSON, DIMACS, GraphML, GML, DOT, TNTP, a NetworkX edge list, or a link. "-" is
standard input. A link's own distance, k and fixed lower bounds hold, unless a
flag overrides them. More files may follow, in any order: node tables, with a
supply, demand, capacity or position, and flow tables, with from, to and flow.

Reading
  --source NAME, --sink NAME   override the file; repeat them to name several
  --sheet NAME, --tab NAME     a workbook's sheet; "exercise" takes only --tab
  --columns from,to,capacity   each column in order; "-" ignores one
  --columns capacity=NAME,flow=NAME   or names the headings or attributes
  --skip-rows N                with --columns in order: rows above the first
                               arc, not counting blank rows and comments
  --undirected                 makes two opposite arcs of each undirected edge,
                               or of every edge where the file marks none
  --directed                   keeps an undirected edge as one arc, as written
  --two-way 0|1|none           which code in a column "Direction" is two-way
  --decimal point|comma        settles a number such as 1,250
  --slash flow/capacity|capacity/flow|fraction   what a capacity 2/6 is
  --percent share|plain        a column in %: a share of each capacity, or not
  --units convert|ignore       for columns in different units
  --names merge|keep           for names such as Depot and depot, or 2 and 2.0
  --hash-rows arcs|comments    for rows that start with #
  --blanks above|missing       an empty "from": the node above it, or a fault
  --minus-one inf|invalid      a capacity of -1: unlimited, or an error
  --shape matrix|list          for a square of numbers

Node tables and flow tables
  --nodes use|ignore           the supplies, demands and capacities of nodes. By
                               default, used unless FILE is valid without them
  --node-columns FIELD=HEADING   FIELD is node, supply, demand, capacity, x, y
                               or ignore; FILE:HEADING limits it to one file
  --flow-column HEADING        the column of a flow table that holds the flow
  --repeated-rows add|last     for several rows that give one node an amount
  --unknown-nodes skip|keep    for a row whose node has no arc
  --zones closed|open          whether flow may pass through TNTP's zones

Filling in what the data lacks; --fill may be repeated
  --fill capacity=1            sets a field on every arc
  --fill delta=10%             sets it to a percentage of each capacity
  --fill flow=feasible|maximum   finds such a flow
  --fill flow=nearest          the valid flow that is nearest to the given one

Solving
  --distance lk|linf|hamming-sum|hamming-max   default: lk
  --k K            for lk, from 1 to 100; default: 1
  --fixed-lower    lower bounds cannot move: every beta is 0 and locked
  --no-fixed-lower   lets them move, where a link fixes them
  --proof          for repair and inverse, a checked proof of optimality
  --json           prints one JSON object

Ties and ranges, for repair and inverse with a whole k
  --all            lists the answers that cost the same; --limit N, default: 20
  --prefer fewest  of those, one with the fewest changes
  --prefer inverse   for repair: one after which the inverse problem costs least
  --answer N       the N-th of those answers; the default answer is the first
  --ranges         how far each weight may move while the answer stays optimal;
                   for lk and hamming-sum

reroute, which is a search; Ctrl+C stops it and prints the best flow so far
  --time-limit SECONDS   or inf; default: 10
  --lp FILE        also writes the model for other solvers, unless k is above 1

link
  --base URL       the page's address; without it, only the part from "#"
convert
  --to json|csv|xlsx|dimacs|dot   dimacs is the graph of edges that stay open,
                   with the repair's prices as capacities; takes --distance.
                   A network with only capacities is written unchanged
  --output FILE    default: standard output
serve
  --port N         default: 4173, or a free one

exercise
  --kind classify|check|repair|inverse|reroute   default: repair. classify asks
                   for the edges that stay open; repair and inverse take
                   --distance and --k
  --level 1|2|3    default: 1
  --count N        exercises for each student; default: 1
  --points N       for each of them; default: 1
  --vary           each student gets other numbers on FILE's network
  --one-answer     repair and inverse exercises with exactly one answer
  --sheet FILE     in place of those, a JSON list of parts that mixes them:
                   [{"kind":"check","level":2}, {"file":"net.csv","points":3}]
  --from SET       in place of those, a saved set; --class adds late students
  --seed N         default: 1; with --sheet, --points, --vary, --partial-credit,
                   --one-link, --scorm or a class list in columns, from the title
  --partial-credit   half for changes that work but are not the cheapest, and
                   for classify the share of the edges that are right
  --class FILE     a course system's list (CSV, xlsx), or one name a line
  --class-columns given,surname,-,id,mail   where they are not clear; also
                   "name" for a whole one, or "line" for one name a line
  --title TEXT, --instructions TEXT, --base URL
  --no-help        students get no checking, hints or solutions
  --one-link       prints one link, which gives each student their own variant
  --scorm FILE.zip   a SCORM 1.2 package for a course system. Each attempt gets
                   new exercises, unless --same-exercises is given
  --set FILE       saves the set, which "trimf mark" needs
  --latex FILE, --key FILE, --solutions FILE   worksheets, a compact answer key,
                   and worked solutions, as LaTeX
mark
  ANSWER is a link, or a file with answer links: text, .eml, mbox, or a zip of
  submissions. A package's suspend data, copied from the course system, will do
  for a link. Prints CSV, or --json. Takes --class and --class-columns.
  --gradebook FILE   a CSV to import; --for moodle|canvas, by default the list's.
                     If --class is a Moodle grading worksheet, it is that
                     worksheet with the grades and the feedback filled in
  --feedback FILE    a CSV with each student's feedback link; takes --base

Any answer exits 0. Bad input or flags exit 2.`;
