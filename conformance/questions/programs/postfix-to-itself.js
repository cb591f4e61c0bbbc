let i = 0;
i = i++;
i
