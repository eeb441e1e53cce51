#pragma once

// Marks a function of which the loader picks the version with the widest vectors that the processor has. Elsewhere the
// compiler's baseline serves.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define GYRADIUS_WIDE __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define GYRADIUS_WIDE
#endif
