package org.maxmin.explore.hunt.internal.structured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.maxmin.game.Order;

/** Draws small groups by a few recipes, each of which gives permutations that generate one. */
final class RandomGroups {
  private static final int MOST_ELEMENTS = 1500;
  private static final int MOST_PERMUTED = 8;
  private static final int MOST_VECTORS = 32;
  private static final int[] PRIMES = {2, 2, 3, 3, 5};

  private final SplittableRandom random;
  private final int size;

  private RandomGroups(SplittableRandom random, int size) {
    this.random = random;
    this.size = size;
  }

  /** A group that suits graphs of up to so many vertices a side. */
  static Group draw(SplittableRandom random, int size) {
    RandomGroups recipes = new RandomGroups(random, size);
    Optional<Group> group = Optional.empty();
    while (group.isEmpty()) {
      group = Group.generatedBy(recipes.any(), MOST_ELEMENTS);
    }
    return group.get();
  }

  private List<int[]> any() {
    return switch (random.nextInt(8)) {
      case 0 -> List.of(new int[1]);
      case 1 -> product(factor(), factor());
      case 2 -> squareWithSwap(factor());
      case 3 -> linear();
      case 4 -> modular(1 + random.nextInt(size));
      default -> factor();
    };
  }

  private List<int[]> factor() {
    int points = random.nextInt(2, MOST_PERMUTED + 1);
    return random.nextBoolean() ? modular(points) : List.of(shuffle(points), shuffle(points));
  }

  /** Adding 1 and multiplying by a unit: cyclic, dihedral and Frobenius groups among others. */
  private List<int[]> modular(int modulus) {
    int factor = random.nextBoolean() ? 1 : random.nextInt(modulus);
    int[] scaling = map(modulus, x -> x * factor % modulus);
    int[] shift = map(modulus, x -> (x + 1) % modulus);
    return isPermutation(scaling) ? List.of(shift, scaling) : List.of(shift);
  }

  /** Affine maps of a vector space, whose vectors are numbered by their digits. */
  private List<int[]> linear() {
    int prime = PRIMES[random.nextInt(PRIMES.length)];
    int vectors = prime * prime;
    while (vectors * prime <= MOST_VECTORS && random.nextBoolean()) {
      vectors *= prime;
    }
    List<int[]> generators = new ArrayList<>();
    for (int wanted = random.nextInt(1, 3); generators.size() < wanted; ) {
      int[] images = new int[vectors];
      for (int unit = 1; unit < vectors; unit *= prime) {
        int image = random.nextInt(vectors);
        for (int x = unit; x < unit * prime; x++) {
          images[x] = sum(images[x - unit], image, prime);
        }
      }
      if (isPermutation(images)) {
        generators.add(power(images));
      }
    }
    if (random.nextBoolean()) {
      generators.add(map(vectors, x -> sum(x, 1, prime)));
    }
    return generators;
  }

  private static int sum(int x, int y, int prime) {
    return x == 0 && y == 0 ? 0 : (x + y) % prime + prime * sum(x / prime, y / prime, prime);
  }

  private static List<int[]> product(List<int[]> left, List<int[]> right) {
    int split = left.get(0).length;
    int points = split + right.get(0).length;
    List<int[]> both = new ArrayList<>();
    left.forEach(move -> both.add(map(points, x -> x < split ? move[x] : x)));
    right.forEach(move -> both.add(map(points, x -> x < split ? x : split + move[x - split])));
    return both;
  }

  private static List<int[]> squareWithSwap(List<int[]> factor) {
    int points = 2 * factor.get(0).length;
    List<int[]> generators = product(factor, factor);
    generators.add(map(points, x -> (x + points / 2) % points));
    return generators;
  }

  private int[] shuffle(int points) {
    return power(Order.random(points, random).toArray());
  }

  /** Two random elements mostly generate everything; their powers less often do. */
  private int[] power(int[] permutation) {
    int[] power = permutation;
    for (int more = random.nextInt(4); more > 0; more--) {
      power = Group.product(power, permutation);
    }
    return power;
  }

  private static int[] map(int points, IntUnaryOperator image) {
    return IntStream.range(0, points).map(image).toArray();
  }

  private static boolean isPermutation(int[] images) {
    return IntStream.of(images).distinct().count() == images.length;
  }
}
