"""The composed document in a browser and in Word, and the page that lists a project's stocks."""
