/* Stands in for the profile runtime, so that no system library is needed. */
int __llvm_profile_runtime;

int sign(int x) {
  if (x < 0)
    return -1;
  return x > 0;
}

#if defined _WIN32
/* llvm-cov expects the runtime's byte at each end of the names. */
__attribute__((section(".lprfn$A"))) const char names_start = 0;
__attribute__((section(".lprfn$Z"))) const char names_end = 0;
#endif
