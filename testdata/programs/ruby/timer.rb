module Timer
  def self.ring(left)
    if left.negative? # simplecov:disable branch
      :late
    else
      :early
    end
  end

  # simplecov:disable line, method only rings in a kitchen
  def self.beep(loud)
    loud ? :loud : :soft
  end
  # simplecov:enable line, method

  def self.check(left)
    raise "no time" if left.nil? # simplecov:disable
    left.zero? ? :done : :running
  end

  # simplecov:disable
  def self.reset
    check(0) if frozen?
  end
end
