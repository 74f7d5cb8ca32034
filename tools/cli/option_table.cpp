// Every option of every command.
#include "cli/command.hpp"

namespace sigmoller::cli {

std::span<const Option> option_table() {
  static constexpr Option table[] = {
      {"certificate", "OUT", "write a certificate to OUT, compressed if the name ends in .zst"},
      {"check", "", "run sigmoller-check on the certificate before printing anything"},
      {"cofactors", "FORM",
       "write each step of the certificate over earlier steps (the default) or over the inputs; "
       "full is the first, with no quotient left out of a very large certificate",
       "factored|expanded|full"},
      {"algorithm", "NAME", "the route to the basis; auto, the default, chooses",
       "auto|signature|schreyer|moller|paper"},
      {"without", "LIST",
       "parts of --algorithm paper to switch off, separated by commas: coprime, chain, f5, "
       "syzygy, singular, one-singular, smallest-coefficient, interreduce, leading-residue"},
      {"trace", "", "with --algorithm paper, show each pair and what became of it"},
      {"labelled", "", "also print the weak basis with signatures and the strong with G-labels"},
      {"order", "ORDER", "use this monomial order, such as lex or 'weights(3, 1, 2)'"},
      {"ring", "RING",
       "for a file that states no ring: 'ZZ[x, y]', or only coefficients such as ZZ/12"},
      {"rank", "N", "for a file of vectors that states no rank: their length"},
      {"ideal", "NAME", "take this one of the file's ideals; twice, for a command that takes two",
       "", 0, true},
      {"by", "POLY", "a generator of the second ideal; may be repeated", "", 0, true},
      {"point", "", "after a no, print the point that shows it, and put that in the certificate"},
      {"threads", "N", "use N threads (default 1); the output is the same for any N"},
      {"checkpoint", "PATH", "save the run's work in PATH, and go on from there if it exists"},
      {"checkpoint-every", "S", "bring the checkpoint to the disk every S seconds (default 60)"},
      {"stats", "", "report the route taken and the work done"},
      {"format", "FORMAT",
       "the form of the output (default text, or what the extension of OUT says)",
       "text|json|singular|m2|magma|sage|latex"},
      {"format", "FORMAT",
       "the prover (default lean, or what the extension of OUT says); json is the evidence alone",
       "lean|coq|json", 0, false, "prover"},
      {"name", "NAME", "call the theorems NAME_1, NAME_2, ... (default goal)"},
      {"output", "OUT", "write the result to OUT and not to standard output", "", 'o'},
      {"degree", "D", "describe only the part of this degree"},
      {"weights", "LIST", "with --degree, the degrees of the variables, separated by commas"},
      {"seed", "N", "the seed of the random choices"},
      {"seconds", "S", "run for about S seconds"},
      {"systems", "N", "stop after N random systems"},
      {"size", "N", "the size of the random systems, from 1 to 6 (default 2)"},
      {"folder", "DIR", "save problem files in DIR and not in the current folder"},
      {"save-hard", "", "also save each system that is too hard for the default algorithm"},
      {"time-limit", "S", "stop with status 3 after S seconds; 5m and 2h work too"},
      {"memory-limit", "SIZE", "stop with status 3 above SIZE of memory, such as 500M or 4G"},
      {"quiet", "", "show no progress and no verdict of a passed check", "", 'q'},
      {"help", "", "show this help", "", 'h'},
  };
  return table;
}

}  // namespace sigmoller::cli
