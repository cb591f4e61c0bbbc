('b' + 'a' + +'a' + 'a').toLowerCase()
