/// CLN loses 26 bytes while it loads, even under an empty main(). GiNaC loses the term that it is building when it is
/// interrupted: see limits.md. An expression that we lose is still reported, through the object of ours that holds it.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): LeakSanitizer fixes the name.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:libcln.so\n"
           "leak:libginac.so\n"
           "leak:include/ginac/\n";
}
