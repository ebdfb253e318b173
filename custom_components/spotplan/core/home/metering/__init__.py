"""What the meters have shown: slots and peaks."""
