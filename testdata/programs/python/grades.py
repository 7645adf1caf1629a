def grade(score):
    if score >= 90:
        return "A"
    if score >= 50:
        return "pass"
    return "fail"


def average(scores):
    if not scores:
        raise ValueError("no scores")
    return sum(scores) / len(scores)


for marks in ([95, 99], [40, 70]):
    grade(average(marks))
