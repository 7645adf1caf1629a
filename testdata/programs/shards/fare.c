#include <stdlib.h>

static int zone(int stops) {
  return stops > 4 ? 2 : stops;
}

static int fare(int stops, int age) {
  if (age < 6 || age > 90)
    return 0;
  if (!(stops > 1 && age < 65))
    return 1;
  for (int extra = stops; extra > 20; extra -= 10)
    age++;
  return age < 18 ? 1 : zone(stops);
}

int main(int argc, char **argv) {
  return fare(atoi(argv[1]), atoi(argv[2])) > 9;
}
