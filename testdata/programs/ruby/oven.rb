class Oven
  def self.built_in
    new
  end

  def heat(degrees)
    if degrees > 300
      # :nocov:
      raise ArgumentError, "too hot"
      # :nocov:
    end
    degrees < 100 ? :warm : :hot
  end

  def program(dish)
    case dish&.to_sym
    when :bread
      heat(220)
    # :nocov:
    when :clay
      heat(900)
    # :nocov:
    when :fruit then heat(60)
    end
  end

  def cool(degrees)
    degrees -= 50 while degrees > 20
    degrees
  end

  def clean
    heat(300) unless frozen?
  end
end
