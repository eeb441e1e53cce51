/// CLN loses 26 bytes while it loads, even under an empty main(). GiNaC's expressions are still watched.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): LeakSanitizer fixes the name.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:libcln.so\n";
}
