export const HELP = `Tell one request's story from ordinary Node and Java logs.

Usage
  dubbo-trace show <id> [path...]     the request's records, as a call tree or a timeline
  dubbo-trace find [text] [path...]   one line for each request whose records contain the text
  dubbo-trace check [path...]         where the fleet loses the id

A path is a file, a folder, - for standard input, or the URL of an Elasticsearch or OpenSearch
index pattern. With none, what is piped in is read, or else the current folder.

Examples
  dubbo-trace find A1018 logs/
  dubbo-trace find --group --since 2h logs/
  dubbo-trace show 4bf92f3577b34da6a3ce929d0e0e4736 logs/ --html story.html
  kubectl logs -l app=shop --prefix --timestamps --tail=-1 | dubbo-trace show 4bf92f3577b34da6
  dubbo-trace show 4bf92f3577b34da6a3ce929d0e0e4736 'https://search.example.com:9200/logs-*'

Options of show
  --html FILE          write one self-contained page; - for standard output
  --full               print records as they were written, and fold nothing

Options of find
  --errors             only requests with an error
  --slower-than TIME   only requests that took longer: 500ms, 2s, 1m
  --service NAME       only requests that passed this service; give it again for either of two
  --group              one entry for each cause; of errors, unless a text or --slower-than is given
  --text TEXT          the text, where it could be taken for a path

Options of find and check
  --since WHEN         only since then: 15m, 2h, 7d, 2026-03-05, '2026-03-05 10:00'
  --until WHEN         only until then
  --key NAME           the id's label in your logs, if it is not traceId or a common other

Other options
  --json               for scripts
  --limit N            at most N records of a story (50000), the latest N requests, or N groups
  --tz ZONE            the zone of times that have none, and of the output: Asia/Shanghai, +08:00
  --encoding NAME      of text that is not UTF-8, UTF-16 or GBK: big5, shift_jis
  --thorough           in a cluster, miss less, however long it takes
  -h, --help           this text
  -v, --version        the version

Environment
  DUBBO_TRACE_ES_USER, DUBBO_TRACE_ES_PASSWORD or DUBBO_TRACE_ES_API_KEY   for a cluster
  NO_COLOR                                                                no colour

Exit code: 0 found, 1 nothing found, 2 an error, even if the rest was shown.
Of check:  0 no break, 1 some, 2 an error.`;
