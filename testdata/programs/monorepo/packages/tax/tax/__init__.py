RATES = {"food": 7, "books": 5}


def rate(kind):
    if kind in RATES:
        return RATES[kind]
    return 19


def gross(cents, kind):
    if cents < 0:
        raise ValueError("negative amount")
    return cents + cents * rate(kind) // 100


def net(cents, kind):
    return cents * 100 // (100 + rate(kind))
