Feature: A to-do list

  Background:
    Given Ada has "milk" on her list
    And she has "bread" on her list

  Scenario Outline: Adding an item
    When she adds "<title>"
    Then her list is "milk, bread, <title>"

    Examples:
      | title       |
      | eggs        |
      | crème brûlée |

  Scenario: Completing an item
    When she completes "milk"
    Then she has only "bread" left to do

  Scenario: Removing an item
    When she removes "milk"
    Then her list is "bread"

  @ui
  Scenario: Showing only what is done
    Given she has completed "bread"
    When she filters by "Completed"
    Then her list is "bread"

  @api
  Scenario: An item needs a title
    When she posts an item with no title
    Then the server answers with 422
