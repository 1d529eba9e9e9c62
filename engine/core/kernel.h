#pragma once

/// Marks a free function whose loops are worth compiling at -O3 for AVX-512, AVX2 and plain x86-64. The loader picks
/// one, so a package runs anywhere. Only what is inlined gains, and a kernel must not throw: GCC 12 cannot unwind one.
/// Sanitizers start later than the loader's choice is made, so their builds get the plain form.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__) && \
    !defined(__SANITIZE_ADDRESS__)
#define UNDERTONE_KERNEL \
    __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten, optimize("O3")))
#else
#define UNDERTONE_KERNEL
#endif
