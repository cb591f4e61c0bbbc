// Takes each fast path that the sample of test262 does not.
