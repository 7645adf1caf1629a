# Runs the programs under SimpleCov, as the command that the first argument names.
require "simplecov"
require "simplecov_json_formatter" if SimpleCov::VERSION.start_with?("0.")

SimpleCov.start do
  command_name ARGV[0]
  enable_coverage :branch
  enable_coverage :method unless SimpleCov::VERSION.start_with?("0.")
  formatter SimpleCov::Formatter::JSONFormatter
end

require_relative "oven"
Oven.built_in.program(ARGV[0])
if ARGV[0] == "bread"
  Oven.new.cool(90)
elsif !SimpleCov::VERSION.start_with?("0.")
  require_relative "timer"
  Timer.check(3)
  Timer.ring(3)
end
